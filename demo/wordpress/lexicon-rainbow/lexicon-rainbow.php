<?php
/**
 * Plugin Name: Lexicon Rainbow
 * Description: Draws a rainbow chart of an uploaded file or a table, with the shortcode [lexicon_rainbow].
 * Version: 1.1.0
 * Requires at least: 6.1
 * Requires PHP: 7.4
 * Author: The lexicon-rainbow contributors
 * License: MIT
 * License URI: https://opensource.org/license/mit
 * Text Domain: lexicon-rainbow
 * Update URI: false
 */

defined('ABSPATH') || exit;

require __DIR__ . '/attributes.php';
require __DIR__ . '/editors.php';
require __DIR__ . '/media.php';
require __DIR__ . '/shortcodes.php';
require __DIR__ . '/uploads.php';

function lexicon_rainbow_enqueue_script()
{
    ['version' => $version] = get_file_data(__FILE__, ['version' => 'Version']);
    wp_enqueue_script('lexicon-rainbow', plugins_url('lexicon-rainbow.min.js', __FILE__), [], $version, true);
}
