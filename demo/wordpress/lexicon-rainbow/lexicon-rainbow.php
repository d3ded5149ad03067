<?php
/**
 * Plugin Name: Lexicon Rainbow
 * Description: Draws a rainbow chart with the shortcode [lexicon_rainbow src="…"].
 * Version: 1.0.0
 * License: MIT
 */

defined('ABSPATH') || exit;

require __DIR__ . '/attributes.php';

add_shortcode('lexicon_rainbow', function ($given) {
    $attributes = '';
    foreach ((array) $given as $key => $value) {
        // WordPress numbers the attributes that have no value, such as `lanes`.
        if (is_int($key)) {
            [$key, $value] = [$value, ''];
        }
        $name = str_replace('_', '-', $key);
        if (in_array($name, LEXICON_RAINBOW_ATTRIBUTES, true)) {
            $safe = $name === 'src' ? esc_url($value, ['http', 'https']) : esc_attr($value);
            $attributes .= " $name=\"$safe\"";
        }
    }
    wp_enqueue_script('lexicon-rainbow', plugins_url('lexicon-rainbow.min.js', __FILE__), [], '1.0.0', true);
    return "<lexicon-rainbow$attributes></lexicon-rainbow>";
});
