<?php
// Makes an address of a shortcode's `src`, which may be the name of a file in the media library.

defined('ABSPATH') || exit;

/** Such as `https://…`, `/data/a.csv`, `?export=csv`, `example.org/a.csv` or `data.php`. */
function lexicon_rainbow_is_address($src)
{
    return preg_match('~^(?:$|[/#?]|[a-z][a-z\d+.-]*:|[\w.-]+\.\w+[/?]|[\w-]+\.php)~i', $src);
}

// WordPress stores a second "a.csv" of a month as "a-1.csv". This mark tells it from a file that came with that name.
add_filter('wp_unique_filename', function ($name, $extension, $folder, $callback, $others, $number) {
    if ($number) {
        add_action('add_attachment', function ($id) use ($name) {
            if (wp_basename(get_attached_file($id)) === $name && !wp_attachment_is_image($id)) {
                update_post_meta($id, '_lexicon_rainbow_numbered', 1);
            }
        });
    }
    return $name;
}, 10, 6);

/** Whether the path of an upload ends in `$path`, or would if WordPress had not numbered it. */
function lexicon_rainbow_is_named($upload, $path)
{
    $stored = '/' . get_post_meta($upload->ID, '_wp_attached_file', true);
    $is_numbered = get_post_meta($upload->ID, '_lexicon_rainbow_numbered', true);
    $wanted = $is_numbered ? preg_replace('~-\d+(?=\.\w+$)~', '', $stored) : $stored;
    return preg_grep('~/' . preg_quote($path, '~') . '$~i', [$stored, $wanted]);
}

/** The oldest come first. */
function lexicon_rainbow_uploads_named($path)
{
    $stem = preg_replace('~\.\w+$~', '', $path);
    $uploads = get_posts([
        'post_type' => 'attachment',
        'numberposts' => -1,
        'orderby' => 'ID',
        'order' => 'ASC',
        'meta_query' => [['key' => '_wp_attached_file', 'value' => $stem, 'compare' => 'LIKE']],
    ]);
    return array_filter($uploads, fn($upload) => lexicon_rainbow_is_named($upload, $path));
}

/** The post's own file, else its author's, else anyone's. Of several the oldest, so that a later upload does not take a chart over. */
function lexicon_rainbow_choose($uploads)
{
    $post = get_post();
    $attached = $post ? wp_list_filter($uploads, ['post_parent' => $post->ID]) : [];
    $authors = $post ? wp_list_filter($uploads, ['post_author' => $post->post_author]) : [];
    return current($attached ?: $authors ?: $uploads);
}

/** A name that fits no file, or several, adds to `$problems`. */
function lexicon_rainbow_address($src, &$problems)
{
    if (lexicon_rainbow_is_address(trim($src))) {
        return $src;
    }
    $name = html_entity_decode(trim($src), ENT_QUOTES);
    // WordPress stores "My data (2).csv" as "My-data-2.csv".
    $steps = array_filter(array_map('sanitize_file_name', explode('/', $name)), 'strlen');
    $path = preg_replace('~^(?:wp-content/)?uploads/~', '', implode('/', $steps));
    $uploads = $path === '' ? [] : lexicon_rainbow_uploads_named($path);
    if (!$uploads) {
        /* translators: %s: a file's name */
        $problems[] = sprintf(__('The media library has no file "%s". Upload it, or begin src with / or https://.', 'lexicon-rainbow'), $name);
        // The chart then says that a file is missing, and does not draw its other sources as if they were all.
        return wp_get_upload_dir()['baseurl'] . "/$path";
    }

    $address = wp_get_attachment_url(lexicon_rainbow_choose($uploads)->ID);
    $others = array_diff(array_map('wp_get_attachment_url', array_column($uploads, 'ID')), [$address]);
    if ($others) {
        $problems[] = sprintf(
            /* translators: 1: a file's name, 2: an address, 3: more addresses */
            __('Several files were uploaded as "%1$s". This is %2$s, and not %3$s. Give the address that you mean as src.', 'lexicon-rainbow'),
            $name,
            $address,
            implode(', ', $others)
        );
    }
    return $address;
}
