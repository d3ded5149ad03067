import assert from 'node:assert/strict';
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { launchChromium, pack, ribbonCounts, root, run, visit } from '../outside.js';
import { startWordPress } from './wordpress-site.js';

const browser = await launchChromium();
after(() => browser.close());
const { origin, folder, php, stop } = await startWordPress();
after(stop);

const plugin = join(folder, 'wp-content/plugins/lexicon-rainbow');
cpSync(join(root, 'demo/wordpress/lexicon-rainbow'), plugin, { recursive: true });
await run(plugin, 'tar --strip-components=2 -xf', await pack(), 'package/dist/lexicon-rainbow.min.js');
writeFileSync(join(folder, 'outages.csv'), 'impact,minutes,place\nminor,30,x\nminor,10,y\nmajor,90,z\n');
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

test('a post without the shortcode loads no script, and loses a raw tag', async () => {
  const address = await publish('Words. <lexicon-rainbow src="/outages.csv"></lexicon-rainbow>');
  const html = await (await fetch(address)).text();
  assert.match(html, /Words\./);
  assert.doesNotMatch(html, /lexicon-rainbow/);
});

test('the shortcode knows every attribute of the element but input', async () => {
  const { attributes } = JSON.parse(readFileSync(join(root, 'custom-elements.json'))).modules[0]
    .declarations[0];
  const known = JSON.parse(await php('echo json_encode(LEXICON_RAINBOW_ATTRIBUTES);'));
  assert.deepEqual(
    ['input', ...known],
    attributes.map(({ name }) => name),
  );
});
