<?php
// Made by `npm run generate` from the table of options.

defined('ABSPATH') || exit;

// Only these pass, so that an author cannot add a style or an event handler.
const LEXICON_RAINBOW_ATTRIBUTES = [
    'src',
    'item-column',
    'value-column',
    'start-column',
    'end-column',
    'name-column',
    'color-column',
    'view-column',
    'decimal',
    'date-order',
    'ordinal-mode',
    'mode',
    'g-mode',
    'sort',
    'scale',
    'format',
    'ordinal-index',
    'linear-index',
    'width',
    'height',
    'gui',
    'gui-color',
    'dispersion',
    'shape-rendering',
    'theme',
    'renderer',
    'label',
    'pick',
    'tooltip',
    'zoomable',
    'selectable',
    'group',
];
