<?php
// Lets the files that the chart reads into the media library, and nothing that a browser or a server would run.

defined('ABSPATH') || exit;

const LEXICON_RAINBOW_NEW_TYPES = [
    'json' => 'application/json',
    'jsonl|ndjson' => 'application/x-ndjson',
    'tab|psv' => 'text/plain',
    'bed|bedgraph|bdg|bg|narrowpeak|broadpeak' => 'text/plain',
    'gff|gff3|gtf|vcf|maf' => 'text/plain',
    'fasta|fa|faa|fna|fas' => 'text/plain',
    'parquet' => 'application/vnd.apache.parquet',
    'bgz' => 'application/gzip',
];

/** WordPress lists these, but refuses a file if PHP guesses another type for it, such as text/plain for TSV. */
const LEXICON_RAINBOW_LISTED_EXTENSIONS = ['csv', 'tsv', 'txt', 'xlsx', 'xlsm', 'gz'];

/** The first bytes of the formats that are not text. */
const LEXICON_RAINBOW_SIGNATURES = ['xlsx' => "PK\x03\x04", 'xlsm' => "PK\x03\x04", 'parquet' => 'PAR1'];

/** Text that no browser takes for a page, where a server sends it without a type. */
function lexicon_rainbow_is_plain_text($head)
{
    // UTF-16 has a byte-order mark, and zeros between the letters.
    $text = preg_match('/^(?:\xff\xfe|\xfe\xff)/', $head) ? str_replace("\0", '', substr($head, 2)) : $head;
    $is_binary = $text === $head && preg_match('/[\x00-\x08]/', $text);
    $is_markup = preg_match('/^(?:\xef\xbb\xbf)?\s*(?:<[a-z!?]|%PDF|#!\s*\/)|<(?:\?php|\?=|script|html|svg)/i', $text);
    return !$is_binary && !$is_markup;
}

/** Whether the start of a file is what its extension says. A gzipped file is judged by what it holds. */
function lexicon_rainbow_is_data($path, $extension)
{
    $head = (string) file_get_contents($path, false, null, 0, 4096);
    $starts_with = fn($text, $signature) => strncmp($text, $signature, strlen($signature)) === 0;
    if (in_array($extension, ['gz', 'bgz'], true)) {
        if (!$starts_with($head, "\x1f\x8b") || !extension_loaded('zlib')) {
            return false;
        }
        $inner = (string) file_get_contents("compress.zlib://$path", false, null, 0, 4096);
        return in_array(substr($inner, 0, 4), LEXICON_RAINBOW_SIGNATURES, true) || lexicon_rainbow_is_plain_text($inner);
    }
    $signature = LEXICON_RAINBOW_SIGNATURES[$extension] ?? null;
    return $signature ? $starts_with($head, $signature) : lexicon_rainbow_is_plain_text($head);
}

/** Some servers go by any extension in a name, so `a.php.json` could be run. */
function lexicon_rainbow_hides_extension($name)
{
    return preg_match('/\.(?:php\d*|ph(?:ar|ps|t|tml)|[sx]?html?|xht|svgz?|xml|m?js|aspx?|jsp|cgi)\./i', $name);
}

// Before priority 10, so that a site's own filter and a network's list of file types have the last word.
add_filter('upload_mimes', fn($types) => $types + LEXICON_RAINBOW_NEW_TYPES, 9);

add_filter('wp_check_filetype_and_ext', function ($checked, $path, $name, $types) {
    $allowed = wp_check_filetype($name, $types);
    $extension = strtolower((string) $allowed['ext']);
    $is_new = wp_check_filetype($name, LEXICON_RAINBOW_NEW_TYPES)['ext'];
    $is_refused = !$checked['ext'] && in_array($extension, LEXICON_RAINBOW_LISTED_EXTENSIONS, true);
    if (!($is_new || $is_refused) || !is_file($path)) {
        return $checked;
    }
    $fits = in_array($allowed['type'], get_allowed_mime_types(), true)
        && !lexicon_rainbow_hides_extension($name)
        && lexicon_rainbow_is_data($path, $extension);
    return ($fits ? $allowed : ['ext' => false, 'type' => false]) + $checked;
}, 10, 4);
