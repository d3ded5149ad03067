<?php
// Writes the element for [lexicon_rainbow], with its sources or its table.

defined('ABSPATH') || exit;

/** A sentence about a name that is none of `$known`, with the nearest if one is near. */
function lexicon_rainbow_explain($name, $known)
{
    $distances = array_map(fn($one) => levenshtein(substr($name, 0, 255), $one), $known);
    $nearest = $known[array_search(min($distances), $distances)];
    /* translators: %s: an attribute's name */
    $unknown = sprintf(__('There is no attribute "%s".', 'lexicon-rainbow'), $name);
    /* translators: %s: an attribute's name */
    return min($distances) > 2 ? $unknown : "$unknown " . sprintf(__('Did you mean "%s"?', 'lexicon-rainbow'), $nearest);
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
        if (!in_array($name, $known, true)) {
            $problems[] = lexicon_rainbow_explain($name, $known);
            continue;
        }
        $value = lexicon_rainbow_unescape_once($value);
        $safe = $name === 'src' ? esc_url(lexicon_rainbow_address($value, $problems), ['http', 'https']) : esc_attr($value);
        $html .= " $name=\"$safe\"";
    }
    return $html;
}

/** With only the HTML that an author may write, and `display`, as a hidden sort key would else join its cell's number. */
function lexicon_rainbow_safe_table($html)
{
    $with_display = fn($properties) => [...$properties, 'display'];
    add_filter('safe_style_css', $with_display);
    $safe = wp_kses_post($html);
    remove_filter('safe_style_css', $with_display);
    return $safe;
}

/** The sources and the first table. The paragraphs and line breaks that WordPress puts between them are left out. */
function lexicon_rainbow_children($content, &$problems)
{
    $source = '/' . get_shortcode_regex(['lexicon_rainbow_source']) . '/';
    preg_match_all($source, $content, $found);
    $html = '';
    foreach ($found[3] as $text) {
        $given = shortcode_parse_atts(trim($text));
        $html .= '<source' . lexicon_rainbow_attributes($given, LEXICON_RAINBOW_SOURCE_ATTRIBUTES, $problems) . '>';
    }
    $rest = preg_replace($source, '', $content);

    $start = stripos($rest, '<table');
    $end = $start === false ? false : stripos($rest, '</table>', $start);
    if ($end !== false) {
        $length = $end + strlen('</table>') - $start;
        $html .= lexicon_rainbow_safe_table(substr($rest, $start, $length));
        $rest = substr_replace($rest, '', $start, $length);
    }

    $words = wp_trim_words(str_replace(['&nbsp;', "\u{a0}"], ' ', $rest), 10, '…');
    if ($words !== '') {
        /* translators: %s: the first words of a text */
        $problems[] = sprintf(__('Only sources and one table are read between the tags. This is left out: "%s"', 'lexicon-rainbow'), $words);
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
    $title = esc_html__('Chart (only editors see this):', 'lexicon-rainbow');
    $text = esc_html(implode(' ', $problems));
    return "<span class=\"lexicon-rainbow-note\" style=\"display: block\"><strong>$title</strong> $text</span>";
}

add_shortcode('lexicon_rainbow', function ($given, $content = '') {
    $content = (string) $content;
    // WordPress takes all up to the next closing tag for the content, even if that closes a later chart.
    $is_plain = preg_match('/\[lexicon_rainbow[\s\]\/]/', $content);
    $problems = [];
    $attributes = lexicon_rainbow_attributes($given, LEXICON_RAINBOW_ATTRIBUTES, $problems);
    $children = $is_plain ? '' : lexicon_rainbow_children($content, $problems);
    if (!$children && strpos($attributes, ' src="') === false) {
        $problems[] = __('There is no data. Give a src, or put a table before a closing lexicon_rainbow tag.', 'lexicon-rainbow');
    }
    $chart = "<lexicon-rainbow$attributes>$children</lexicon-rainbow>" . lexicon_rainbow_note($problems);
    // A <table> ends an open paragraph, and the element with it. A <div> ends the paragraph first.
    if (stripos($children, '<table') !== false) {
        $chart = "<div>$chart</div>";
    }
    lexicon_rainbow_enqueue_script();
    return $chart . ($is_plain ? do_shortcode($content . '[/lexicon_rainbow]') : '');
});

// This runs only for one that is outside a chart. Being registered also keeps WordPress from curling its quotes.
add_shortcode('lexicon_rainbow_source', function () {
    return lexicon_rainbow_note([__('A source belongs inside a lexicon_rainbow shortcode that has a closing tag.', 'lexicon-rainbow')]);
});
