import { Component, signal } from '@angular/core';
import { bootstrapApplication } from '@angular/platform-browser';
import { LexiconRainbowComponent } from 'lexicon-rainbow/angular';

@Component({
  selector: 'app-root',
  imports: [LexiconRainbowComponent],
  template: `
    <button id="add" (click)="add()">Add a row</button>
    <button id="view" (click)="view.set(1 - view())">View {{ view() }}</button>
    <button id="toggle" (click)="shown.set(!shown())">Show or hide</button>
    <output>{{ picked() }}</output>
    @if (shown()) {
      <lexicon-rainbow
        [input]="rows()"
        [(linearIndex)]="view"
        [tooltip]="false"
        (rainbow-pick)="picked.set($event.detail.item)"
      />
    }
  `,
})
export class App {
  // Made-up data.
  rows = signal([
    { item: 'Tea', morning: 4, evening: 7 },
    { item: 'Coffee', morning: 9, evening: 2 },
  ]);
  view = signal(0);
  picked = signal('');
  shown = signal(true);

  add() {
    this.rows.update((rows) => [...rows, { item: 'Cocoa', morning: 1, evening: 5 }]);
  }
}

bootstrapApplication(App);
