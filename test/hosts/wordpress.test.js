import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { gzipSync } from 'node:zlib';
import { writeShortcode } from '../../demo/playground/code.js';
import { dashed, SOURCE_OPTIONS } from '../../dist/options/index.js';
import { launchChromium, pack, ribbonCounts, root, run, visit } from '../outside.js';
import { startWordPress } from './wordpress-site.js';

const browser = await launchChromium();
after(() => browser.close());
const { origin, folder, php, stop } = await startWordPress();
after(stop);

const plugin = join(folder, 'wp-content/plugins/lexicon-rainbow');
cpSync(join(root, 'demo/wordpress/lexicon-rainbow'), plugin, { recursive: true });
const scripts = ['', '-xlsx', '-parquet'].map((part) => `package/dist/lexicon-rainbow${part}.min.js`);
await run(plugin, 'tar --strip-components=2 -xf', await pack(), ...scripts);
writeFileSync(join(folder, 'outages.csv'), 'impact,minutes,place\nminor,30,x\nminor,10,y\nmajor,90,z\n');
writeFileSync(join(folder, 'more.csv'), 'Art;Ort;Dauer\nÜbung;Köln;5\nÜbung;Köln;5\nTest;Ulm;7\n');
await php(`require 'wp-admin/includes/plugin.php';
  activate_plugin('lexicon-rainbow/lexicon-rainbow.php');
  update_option('show_avatars', 0);
  wp_insert_user(['user_login' => 'author', 'user_pass' => wp_generate_password(), 'role' => 'author']);`);

/** The address of a new post by the author, filtered as WordPress filters what such a user writes. */
async function publish(content) {
  const id = await php(`wp_set_current_user(get_user_by('login', 'author')->ID);
    if (current_user_can('unfiltered_html')) exit(1);
    $content = wp_slash(base64_decode('${Buffer.from(content).toString('base64')}'));
    echo wp_insert_post(['post_title' => 'A post', 'post_status' => 'publish', 'post_content' => $content]);`);
  return `${origin}/?p=${id}`;
}

const attributesOf = (page) =>
  page.$eval('lexicon-rainbow', (chart) =>
    Object.fromEntries([...chart.attributes].map(({ name, value }) => [name, value])),
  );

test('an author’s shortcode draws the chart with its attributes', async () => {
  const shortcode =
    '[lexicon_rainbow src="/outages.csv" item-column="impact" g_mode="stack" sort=">" label="R&D\'s outages"]';
  await visit(browser, await publish(`Before.\n\n${shortcode}\n\n${shortcode}`), async (page) => {
    assert.deepEqual(await ribbonCounts(page), [3, 3]);
    const expected = {
      src: '/outages.csv',
      'item-column': 'impact',
      'g-mode': 'stack',
      sort: '>',
      label: "R&D's outages",
    };
    assert.deepEqual(await attributesOf(page), expected);
    assert.equal((await page.$$('script[src*=lexicon-rainbow]')).length, 1);
  });
});

test('what an author writes stays text, and unknown attributes are dropped', async () => {
  const shortcode = `[lexicon_rainbow src="javascript:void 0" onclick="void 0" style="top:0" label='a" title="b']`;
  await visit(browser, await publish(shortcode), async (page) => {
    assert.deepEqual(await attributesOf(page), { src: '', label: 'a" title="b' });
  });
});

test('bare options, lang, id and text in the options’ grammar arrive whole, also on several lines', async () => {
  const shortcode = `[lexicon_rainbow src="/more.csv" item-column="Art" id="übung" lang="de" lanes
    heading="Größe {view} -- it's 3x4... :)" colors="Übung = #c00; Test = gold" totals
    filter='Ort = "Köln" | Ulm; Dauer = 1..' caption="Say &quot;hi&quot; &#91;1&#93;" Url_State]`;
  await visit(browser, await publish(shortcode), async (page) => {
    assert.deepEqual(await ribbonCounts(page), [3]);
    assert.deepEqual(await attributesOf(page), {
      src: '/more.csv',
      'item-column': 'Art',
      id: 'übung',
      lang: 'de',
      lanes: '',
      heading: "Größe {view} -- it's 3x4... :)",
      colors: 'Übung = #c00; Test = gold',
      totals: '',
      filter: 'Ort = "Köln" | Ulm; Dauer = 1..',
      caption: 'Say "hi" [1]',
      'url-state': '',
    });
  });
});

test('an author may upload a workbook, Parquet and gzip, and each is drawn', async () => {
  const files = {
    'a.xlsx': readFileSync(join(root, 'test/fixtures/libreoffice.xlsx')),
    'a.parquet': readFileSync(join(root, 'test/fixtures/polars.parquet')),
    'a.csv.gz': gzipSync('item,value\nA,1\nB,2\n'),
  };
  let post = '';
  for (const [name, bytes] of Object.entries(files)) {
    writeFileSync(join(folder, name), bytes);
    const answer = await php(`require 'wp-admin/includes/file.php';
      wp_set_current_user(get_user_by('login', 'author')->ID);
      $file = ['name' => '${name}', 'tmp_name' => ABSPATH . '${name}'];
      $done = wp_handle_sideload($file, ['test_form' => false]);
      echo $done['url'] ?? $done['error'];`);
    assert.match(answer, /^http/, `${name}: ${answer}`);
    post += `[lexicon_rainbow src="${answer}" item-column="item" value-column="value"]\n\n`;
  }
  await visit(browser, await publish(post), async (page) =>
    assert.deepEqual(await ribbonCounts(page), [2, 2, 2]),
  );
});

test('the playground’s shortcode arrives as it was chosen', async () => {
  const choices = { sort: '|<|', heading: `<b> "a" 'b' [c] \\n &amp; 5\u00a0%`, lanes: true };
  const shortcode = writeShortcode({ name: 'outages.csv' }, choices).replace('/wp-content/uploads', '');
  await visit(browser, await publish(shortcode), async (page) => {
    assert.deepEqual(await attributesOf(page), { src: '/outages.csv', ...choices, lanes: '' });
  });
});

test('nested sources become children, between plain shortcodes and their text', async () => {
  const plain = '[lexicon_rainbow src="/outages.csv" item-column="impact"]';
  const nested = `[lexicon_rainbow lanes]
[lexicon_rainbow_source src="/outages.csv" item-column="impact"]
[lexicon_rainbow_source src="/more.csv" item_column="Art" filter='Ort = "Köln"' combine heading="No" onload="void 0"]
[/lexicon_rainbow]`;
  const parts = [plain, 'First words.', plain, 'Second words.', nested, 'Last words.', plain];
  const inBlocks = parts.map((part) =>
    part.startsWith('[')
      ? `<!-- wp:shortcode -->\n${part}\n<!-- /wp:shortcode -->`
      : `<!-- wp:paragraph -->\n<p>${part}</p>\n<!-- /wp:paragraph -->`,
  );
  for (const content of [parts, inBlocks]) {
    await visit(browser, await publish(content.join('\n\n')), async (page) => {
      assert.deepEqual(await ribbonCounts(page), [3, 3, 4, 3]);
      assert.deepEqual(await page.$$eval('lexicon-rainbow', (charts) => charts.map((one) => one.innerHTML)), [
        '',
        '',
        '<source src="/outages.csv" item-column="impact">' +
          '<source src="/more.csv" item-column="Art" filter="Ort = &quot;Köln&quot;" combine="">',
        '',
      ]);
      const text = await page.$eval('.entry-content', ({ innerText }) => innerText);
      assert.equal(text.replace(/\s+/g, ' ').trim(), 'First words. Second words. Last words.');
    });
  }
});

test('a misspelt attribute and a stray source are named to the author, and not to readers', async () => {
  const address = await publish(
    '[lexicon_rainbow src="/outages.csv" item-colum="impact" "<b>bold</b>"] [lexicon_rainbow_source src="/more.csv"]',
  );
  const html = await php(`wp_set_current_user(get_user_by('login', 'author')->ID);
    $post = get_post(${new URL(address).searchParams.get('p')});
    echo apply_filters('the_content', $post->post_content);`);
  assert.match(html, /no attribute &quot;item-colum&quot;\. Did you mean &quot;item-column&quot;\?/);
  assert.match(html, /&lt;b&gt;bold/);
  assert.match(html, /A source belongs inside/);
  assert.doesNotMatch(await (await fetch(address)).text(), /item-colum|A source belongs/);
});

test('a post without the shortcode loads no script, and loses a raw tag', async () => {
  const address = await publish('Words. <lexicon-rainbow src="/outages.csv"></lexicon-rainbow>');
  const html = await (await fetch(address)).text();
  assert.match(html, /Words\./);
  assert.doesNotMatch(html, /lexicon-rainbow/);
});

test('the shortcode knows every attribute of the element but input, and a source those of a source', async () => {
  const { attributes } = JSON.parse(readFileSync(join(root, 'custom-elements.json'))).modules[0]
    .declarations[0];
  const known = JSON.parse(await php('echo json_encode(LEXICON_RAINBOW_ATTRIBUTES);'));
  assert.deepEqual(['input', ...known], [...attributes.map(({ name }) => name), 'id', 'lang']);
  assert.deepEqual(JSON.parse(await php('echo json_encode(LEXICON_RAINBOW_SOURCE_ATTRIBUTES);')), [
    'src',
    ...SOURCE_OPTIONS.map(dashed),
  ]);
});
