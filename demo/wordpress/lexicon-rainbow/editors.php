<?php
// Undoes what the editors do to a shortcode, and guards it from WordPress's own filters. The stored post stays as it is.

defined('ABSPATH') || exit;

/** Named parts for the patterns below. */
const LEXICON_RAINBOW_GRAMMAR = <<<'REGEX'
    (?(DEFINE)
        (?<break> \R | <br\s*/?> | </p> (?:\s* <!--\ /?wp:paragraph\ -->)* \s* <p> )
        (?<gap> (?&break) | \h | &nbsp; )
        # An editor makes a link of an address.
        (?<link> </?a\b[^<>]*> )
        # A value that lacks its closing quote must not run on into another block or chart.
        (?<sign> (?&break) | (?&link) | (?! </p> | <!-- | \[/?lexicon_rainbow ) . )
        # Where a quote could as well be text, it closes a value only before the next attribute or the tag's end.
        (?<next> (?: (?&gap)++ [\w-]++ )*+ (?&gap)*+ (?: = | /?\] ) )
        (?<value> " [^"\[\]]*+ " (?= (?&gap) )
            | (?: " (?> (?!") (?&sign) )*+ "
                | ' (?> (?!') (?&sign) )*+ '
                | ["“”„″«»] (?> (?!=["“”„″«»]) (?&sign) )*? ["“”″«»]
                | [‘’‚] (?> (?!=[‘’‚]) (?&sign) )*? [‘’′] ) (?= (?&next) ) )
        # An opening tag, also one that WordPress cannot parse. With two brackets it is to be shown as text.
        (?<tag> (?<!\[) \[lexicon_rainbow(?:_source)? (?= (?&gap) )
            (?: = \h* (?&value) | (?&gap) | (?! </p> | <!-- ) [^\[\]] )*+ \] )
    )
    REGEX;

/** Text that is too long for a pattern, or is not UTF-8, stays as it is. */
function lexicon_rainbow_replace($pattern, $replace, $text)
{
    return preg_replace_callback("~$pattern" . LEXICON_RAINBOW_GRAMMAR . '~xu', $replace, $text) ?? $text;
}

/** On one line, in straight quotes, and with entities for the signs that would end it. */
function lexicon_rainbow_mend_value($quoted)
{
    $value = lexicon_rainbow_replace('^. | .$ | (?&link)', fn() => '', $quoted);
    $value = lexicon_rainbow_replace('(?: \h | &nbsp; )*+ (?&break) (?&gap)*+', fn() => ' ', $value);
    return '"' . strtr($value, ['"' => '&quot;', '[' => '&#91;', ']' => '&#93;', '<' => '&lt;', '>' => '&gt;']) . '"';
}

function lexicon_rainbow_mend_tag($found)
{
    $mend = fn($part) => isset($part[1]) ? '=' . lexicon_rainbow_mend_value($part[1]) : ' ';
    return lexicon_rainbow_replace('= \h* ((?&value)) | (?&gap)++', $mend, $found[0]);
}

/** In a `<pre>`, WordPress adds no paragraphs to the cells and changes no quotes or dashes. The chart takes only the table. */
function lexicon_rainbow_guard_table($found)
{
    return preg_replace('~(?:<pre>)?(<table[\s>].*</table>)(?:</pre>)?~is', '<pre>$1</pre>', $found[0]) ?? $found[0];
}

function lexicon_rainbow_mend($content)
{
    if (strpos((string) $content, '[lexicon_rainbow') === false) {
        return $content;
    }
    $content = lexicon_rainbow_replace('(?= \[lexicon_rainbow ) (?&tag)', 'lexicon_rainbow_mend_tag', $content);
    $enclosing = '~(?<!\[)\[lexicon_rainbow[\s\]](?:[^[]++|\[(?!/?lexicon_rainbow[\s\]/]))*+\[/lexicon_rainbow\]~';
    return preg_replace_callback($enclosing, 'lexicon_rainbow_guard_table', $content) ?? $content;
}

// WordPress first looks for shortcodes at priority 8.
add_filter('the_content', 'lexicon_rainbow_mend', 7);
add_filter('widget_text_content', 'lexicon_rainbow_mend', 7);
add_filter('widget_block_content', 'lexicon_rainbow_mend', 7);
// The text of a reusable block comes in after those.
add_filter('render_block_core/block', 'lexicon_rainbow_mend');
// An excerpt is made of these pages, and loses its shortcodes before `the_content` runs.
add_filter('content_pagination', fn($pages) => array_map('lexicon_rainbow_mend', $pages));
// A block theme curls the quotes of the whole page once more, after the shortcodes have run.
add_filter('no_texturize_tags', fn($tags) => [...$tags, 'lexicon-rainbow']);

/** A visual editor stores a typed `&lt;` as `&amp;lt;`. Both mean the sign. */
function lexicon_rainbow_unescape_once($value)
{
    return preg_replace('/&amp;(?=(?:lt|gt|quot|#\d+);)/', '&', $value);
}
