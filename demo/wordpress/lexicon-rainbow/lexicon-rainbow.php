<?php
/**
 * Plugin Name: Lexicon Rainbow
 * Description: Draws a rainbow chart with the shortcode [lexicon_rainbow src="…"].
 * Version: 1.1.0
 * License: MIT
 */

defined('ABSPATH') || exit;

require __DIR__ . '/attributes.php';

/** A sentence about a name that is none of `$known`, with the nearest if one is near. */
function lexicon_rainbow_explain($name, $known)
{
    $distances = array_map(fn($one) => levenshtein(substr($name, 0, 255), $one), $known);
    $nearest = $known[array_search(min($distances), $distances)];
    return "There is no attribute \"$name\"." . (min($distances) <= 2 ? " Did you mean \"$nearest\"?" : '');
}

/** The attributes that are `$known`, as HTML. Each of the others adds to `$problems`. */
function lexicon_rainbow_attributes($given, $known, &$problems)
{
    $html = '';
    // Before WordPress 6.5, no attributes are an empty text.
    foreach ($given ?: [] as $key => $value) {
        // WordPress numbers the attributes that have no value, such as `lanes`.
        if (is_int($key)) {
            [$key, $value] = [$value, ''];
        }
        $name = strtolower(str_replace('_', '-', $key));
        if (in_array($name, $known, true)) {
            $safe = $name === 'src' ? esc_url($value, ['http', 'https']) : esc_attr($value);
            $html .= " $name=\"$safe\"";
        } else {
            $problems[] = lexicon_rainbow_explain($name, $known);
        }
    }
    return $html;
}

/** Only the nested shortcodes count, as WordPress puts paragraphs and line breaks between them. */
function lexicon_rainbow_sources($content, &$problems)
{
    preg_match_all('/' . get_shortcode_regex(['lexicon_rainbow_source']) . '/', $content, $found);
    $html = '';
    foreach ($found[3] as $text) {
        $given = shortcode_parse_atts(trim($text));
        $html .= '<source' . lexicon_rainbow_attributes($given, LEXICON_RAINBOW_SOURCE_ATTRIBUTES, $problems) . '>';
    }
    return $html;
}

/** For those who can mend the post, and not for its readers. */
function lexicon_rainbow_note($problems)
{
    $post = get_the_ID();
    if (!$problems || !($post ? current_user_can('edit_post', $post) : current_user_can('edit_theme_options'))) {
        return '';
    }
    $text = esc_html(implode(' ', $problems));
    return "<span class=\"lexicon-rainbow-note\"><strong>Chart (only editors see this):</strong> $text</span>";
}

add_shortcode('lexicon_rainbow', function ($given, $content = '') {
    $content = (string) $content;
    // WordPress takes all up to the next closing tag for the content, even if that closes a later chart.
    $is_plain = preg_match('/\[lexicon_rainbow[\s\]\/]/', $content);
    $problems = [];
    $attributes = lexicon_rainbow_attributes($given, LEXICON_RAINBOW_ATTRIBUTES, $problems);
    $sources = $is_plain ? '' : lexicon_rainbow_sources($content, $problems);
    $rest = $is_plain ? do_shortcode($content . '[/lexicon_rainbow]') : '';
    wp_enqueue_script('lexicon-rainbow', plugins_url('lexicon-rainbow.min.js', __FILE__), [], '1.1.0', true);
    return "<lexicon-rainbow$attributes>$sources</lexicon-rainbow>" . lexicon_rainbow_note($problems) . $rest;
});

// This runs only for one that is outside a chart. Being registered also keeps WordPress from curling its quotes.
add_shortcode('lexicon_rainbow_source', function () {
    return lexicon_rainbow_note(['A source belongs inside a lexicon_rainbow shortcode that has a closing tag.']);
});

// A long shortcode may be written on several lines. This comes before WordPress puts a <br> at the end of each.
add_filter('the_content', function ($content) {
    $join = fn($found) => preg_replace('/[ \t]*[\r\n][ \t\r\n]*/', ' ', $found[0]);
    return preg_replace_callback('/\[lexicon_rainbow(_source)?\s[^\[\]]*\]/', $join, $content) ?? $content;
}, 8);

// WordPress allows .xlsx and .gz, but not Parquet.
add_filter('upload_mimes', fn($types) => $types + ['parquet' => 'application/vnd.apache.parquet']);

// It then refuses a file whose type PHP spells in another way than it does, such as application/gzip.
add_filter('wp_check_filetype_and_ext', function ($checked, $path, $name, $types) {
    $allowed = wp_check_filetype($name, $types);
    $magic = ['gz' => "\x1f\x8b", 'parquet' => 'PAR1'][strtolower((string) $allowed['ext'])] ?? null;
    $fits = $magic && is_readable($path) && file_get_contents($path, false, null, 0, strlen($magic)) === $magic;
    return $fits ? $allowed + $checked : $checked;
}, 10, 4);
