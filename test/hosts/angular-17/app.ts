import { Component } from '@angular/core';
import { LexiconRainbowComponent } from 'lexicon-rainbow/angular';

export * as element from 'lexicon-rainbow';
export * as classic from 'lexicon-rainbow/classic';
export * as formats from 'lexicon-rainbow/formats';
export * as layout from 'lexicon-rainbow/layout';
export * as svg from 'lexicon-rainbow/svg';

@Component({
  standalone: true,
  imports: [LexiconRainbowComponent],
  template: `<lexicon-rainbow
    [input]="rows"
    [(linearIndex)]="view"
    (rainbow-pick)="picked = $event.detail.item"
  />`,
})
export class App {
  rows = [{ item: 'Tea', cups: 4 }];
  view = 0;
  picked = '';
}
