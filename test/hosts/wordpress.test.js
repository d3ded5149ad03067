import assert from 'node:assert/strict';
import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { writeShortcode } from '../../demo/playground/code.js';
import { GENOME_FORMATS } from '../../dist/formats/genome/index.js';
import { dashed, SOURCE_OPTIONS } from '../../dist/options/index.js';
import { launchChromium, ribbonCounts, root, run, temporaryFolder, visit } from '../outside.js';
import { pasteInto } from './wordpress-editors.js';
import { assertElection } from './wordpress-election.js';
import { DATA_FILES, RUNNABLE_FILES } from './wordpress-files.js';
import { startWordPress } from './wordpress-site.js';
import { follow, logIn } from './wordpress-user.js';

const browser = await launchChromium();
after(() => browser.close());
const { origin, folder, php, stop } = await startWordPress();
after(stop);
const admin = await logIn(browser, origin, 'admin');
const author = await logIn(browser, origin, 'author');

const OUTAGES = 'impact,minutes,place\nminor,30,x\nminor,10,y\nmajor,90,z\n';
writeFileSync(join(folder, 'outages.csv'), OUTAGES);
writeFileSync(join(folder, 'more.csv'), 'Art;Ort;Dauer\nÜbung;Köln;5\nÜbung;Köln;5\nTest;Ulm;7\n');

const zip = (await run(root, 'node tools/pack-wordpress.js', temporaryFolder())).trim();
await visit(admin.profile, `${origin}/wp-admin/plugin-install.php?tab=upload`, async (page) => {
  await (await page.$('#pluginzip')).uploadFile(zip);
  await follow(page, '#install-plugin-submit');
  await follow(page, 'a[href*="action=activate"]');
});

/** The address of a new post by the author. */
const publish = async (content) => (await author.publish(content)).link;

const paragraph = (html) => `<!-- wp:paragraph -->\n<p>${html}</p>\n<!-- /wp:paragraph -->`;
const shortcodeBlock = (text) => `<!-- wp:shortcode -->\n${text}\n<!-- /wp:shortcode -->`;

/** For each chart on the page. */
const allAttributesOf = (page) =>
  page.$$eval('lexicon-rainbow', (charts) =>
    charts.map((chart) => Object.fromEntries([...chart.attributes].map(({ name, value }) => [name, value]))),
  );
const attributesOf = async (page) => (await allAttributesOf(page))[0];

const wordsOf = (page) =>
  page.$eval('.entry-content', ({ innerText }) => innerText.replace(/\s+/g, ' ').trim());

/** What the author is told under a post's charts. Readers must be told nothing. */
async function notesOn(address) {
  assert.doesNotMatch(await (await fetch(address)).text(), /lexicon-rainbow-note/);
  const notes = (await author.read(address)).match(/(?<=see this\):<\/strong> ).*?(?=<\/span>)/g) ?? [];
  return notes.map((note) => note.replaceAll('&quot;', '"'));
}

test('WordPress installs the zip, with its scripts, its licence and the package’s version', async () => {
  const { version } = JSON.parse(readFileSync(join(root, 'package.json')));
  const plugin = join(folder, 'wp-content/plugins/lexicon-rainbow');
  assert.deepEqual(
    readdirSync(plugin)
      .filter((name) => !name.endsWith('.php'))
      .sort(),
    [
      'LICENSE',
      'lexicon-rainbow-parquet.min.js',
      'lexicon-rainbow-xlsx.min.js',
      'lexicon-rainbow.min.js',
      'readme.txt',
    ],
  );
  const [listed] = await admin.ask('plugins&search=rainbow');
  assert.deepEqual(
    [listed.name, listed.status, listed.version, listed.requires_wp, listed.requires_php, listed.textdomain],
    ['Lexicon Rainbow', 'active', version, '6.1', '7.4', 'lexicon-rainbow'],
  );
  assert.ok(readFileSync(join(plugin, 'readme.txt'), 'utf8').includes(`Stable tag: ${version}\n`));
  const html = await author.read(await publish('[lexicon_rainbow src="/outages.csv"]'));
  assert.ok(html.includes(`lexicon-rainbow.min.js?ver=${version}`));
  assert.equal((await author.ask('users/me&context=edit')).capabilities.unfiltered_html, undefined);
});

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

test('addresses and values in the shortcodes of release 1.0.0 mean what they did', async () => {
  const post = `[lexicon_rainbow src="example.invalid/a.csv" sort="&lt;" gui=off label='a [b']
[lexicon_rainbow src="data.php?year=2025&amp;all=1" item_column=impact label="“Ours” and theirs" /]
[lexicon_rainbow src="?export=csv"][/lexicon_rainbow] [[lexicon_rainbow src="a.csv"]]`;
  const { content } = await author.publish(post);
  assert.deepEqual(content.rendered.match(/<lexicon-rainbow[^>]*>|\[lexicon_rainbow.*\]/g), [
    '<lexicon-rainbow src="http://example.invalid/a.csv" sort="&lt;" gui="off" label="a &#091;b">',
    '<lexicon-rainbow src="data.php?year=2025&#038;all=1" item-column="impact" label="“Ours” and theirs">',
    '<lexicon-rainbow src="?export=csv">',
    '[lexicon_rainbow src="a.csv"]',
  ]);
});

test('a value may hold brackets, in a post, its excerpt, a source, a reusable block and a widget', async () => {
  await author.upload('units.csv', 'item,time [s],mass [kg]\nA,1,5\nB,2,6\n');
  const plain = `[lexicon_rainbow src="units.csv" value-column="mass [kg]" heading='In ]0, 9] [sic]' totals]`;
  const nested =
    '[lexicon_rainbow][lexicon_rainbow_source src="units.csv" value-column="mass [kg]"][/lexicon_rainbow]';
  const reusable = await author.publish(shortcodeBlock(plain), 'blocks');
  const parts = [
    'Before [1].',
    plain,
    shortcodeBlock(plain),
    nested,
    `<!-- wp:block {"ref":${reusable.id}} /-->`,
    'After [2].',
  ];
  await visit(browser, await publish(parts.join('\n\n')), async (page) => {
    assert.deepEqual(await ribbonCounts(page), [2, 2, 2, 2]);
    const drawn = await page.$$eval('lexicon-rainbow', (charts) =>
      charts.map(
        ({ layout }) => `${[...layout.ribbons].map(({ to }) => to)} ${layout.figure?.heading ?? ''}`,
      ),
    );
    assert.deepEqual(drawn, ['5,6 In ]0, 9] [sic]', '5,6 In ]0, 9] [sic]', '5,6 ', '5,6 In ]0, 9] [sic]']);
    assert.equal(await wordsOf(page), 'Before [1]. After [2].');
  });
  assert.match(
    (await author.publish(`Before. ${plain} After.`)).excerpt.rendered,
    /^<p>Before\. +After\.<\/p>/,
  );
  const widgets = await php(`$text = base64_decode('${btoa(plain)}');
    echo apply_filters('widget_text_content', $text), apply_filters('widget_block_content', $text);`);
  assert.equal(widgets.match(/value-column="mass &#091;kg&#093;"/g).length, 2);
});

test('curled quotes, line breaks and links that an editor put into a shortcode are undone', async () => {
  const address = `${origin}/outages.csv`;
  const shortcodes = [
    `[lexicon_rainbow src=“${address}” heading=“It’s “here”, [1]” lanes]`,
    `[lexicon_rainbow src=„${address}“ heading=‚It’s “here”, [1]‘ lanes]`,
    `[lexicon_rainbow src=”${address}″ heading=«It’s “here”, [1]» lanes]`,
    `[lexicon_rainbow<br>&nbsp; src="<a href="${address}">${address}</a>"<br />\n heading="It’s<br>&nbsp; “here”, [1]"&nbsp;lanes]`,
    `[lexicon_rainbow src="${address}"</p>\n<!-- /wp:paragraph -->\n\n<!-- wp:paragraph -->\n<p>heading="It’s “here”, &amp;#91;1&amp;#93;" lanes]`,
  ];
  await visit(browser, await publish(shortcodes.map(paragraph).join('\n\n')), async (page) => {
    const expected = { src: address, heading: 'It’s “here”, [1]', lanes: '' };
    assert.deepEqual(
      await allAttributesOf(page),
      shortcodes.map(() => expected),
    );
    assert.equal(await wordsOf(page), '');
  });
});

test('a missing quote takes no text from the post', async () => {
  const post = '[lexicon_rainbow src="/outages.csv" label="Outages]\n\nSome "words" here [1].';
  const address = await publish(post);
  await visit(browser, address, async (page) => assert.equal(await wordsOf(page), 'Some “words” here [1].'));
  assert.match((await notesOn(address))[0], /no attribute "label="outages"/);
});

test('an author may upload each kind of file that the chart reads, and each is drawn by its name', async () => {
  const names = Object.keys(DATA_FILES);
  for (const extension of GENOME_FORMATS.flatMap(({ extensions = [] }) => extensions))
    assert.ok(
      names.some((name) => name.toLowerCase().endsWith(`.${extension}`)),
      extension,
    );
  for (const name of names)
    assert.equal((await author.upload(name, DATA_FILES[name])).message, undefined, name);
  const address = await publish(
    names
      .map(
        (name) =>
          `[lexicon_rainbow src="${name}"${/xls|parquet/.test(name) ? ' item-column="item" value-column="value"' : ''}]`,
      )
      .join('\n\n'),
  );
  await visit(browser, address, async (page) => {
    const counts = await ribbonCounts(page);
    assert.deepEqual(
      names.map((name, at) => [name, counts[at]]),
      names.map((name) => [name, /\.f(a|na)/.test(name) ? 1 : 2]),
    );
  });
  assert.deepEqual(await notesOn(address), []);
});

test('pages, scripts and hidden extensions are refused, and a contributor may upload nothing', async () => {
  for (const [name, content] of Object.entries(RUNNABLE_FILES))
    assert.match((await author.upload(name, content)).message ?? 'Uploaded', /not allowed to upload/, name);
  const contributor = await logIn(browser, origin, 'contributor');
  assert.equal((await contributor.upload('a.json', '[]')).code, 'rest_cannot_create');
});

test('a type that the site takes off its list stays refused', async () => {
  writeFileSync(join(folder, 'plain.txt'), OUTAGES);
  const types =
    await php(`add_filter('upload_mimes', fn($types) => array_diff_key($types, ['json' => 1, 'tsv' => 1]));
    echo json_encode(array_map(fn($name) => wp_check_filetype_and_ext('plain.txt', $name)['ext'], ['a.json', 'a.tsv', 'a.bed']));`);
  assert.deepEqual(JSON.parse(types), [false, false, 'bed']);
});

test('src finds a file by the name that it had, or by its path among the uploads', async () => {
  const { source_url: stored } = await author.upload('Größe & Zahl (2025).CSV', OUTAGES);
  const path = stored.split('/uploads/')[1];
  const names = ['Größe & Zahl (2025).CSV', path.split('/').at(-1), path, `./wp-content/uploads/${path}`];
  const address = await publish(names.map((name) => `[lexicon_rainbow src="${name}"]`).join('\n\n'));
  await visit(browser, address, async (page) => {
    assert.deepEqual(
      await allAttributesOf(page),
      names.map(() => ({ src: stored })),
    );
  });
  assert.deepEqual(await notesOn(address), []);
});

test('a name that is not in the media library is explained to the author, also in a source', async () => {
  const address = await publish(`[lexicon_rainbow src="nowhere.csv"]

[lexicon_rainbow][lexicon_rainbow_source src="/outages.csv"][lexicon_rainbow_source src="gone.tsv"][/lexicon_rainbow]`);
  assert.deepEqual(
    await notesOn(address),
    ['nowhere.csv', 'gone.tsv'].map(
      (name) => `The media library has no file "${name}". Upload it, or begin src with / or https://.`,
    ),
  );
  const assertErrors = async (page) => {
    const errors = await ribbonCounts(page);
    assert.match(errors[0], /nowhere\.csv/);
    assert.match(errors[1], /gone\.tsv/);
  };
  await visit(browser, address, assertErrors, /favicon|nowhere|gone/);
});

test('of files with one name, the post’s own wins, then its author’s oldest, and the others are named', async () => {
  const post = await author.publish('[lexicon_rainbow src="twin.csv"]');
  const drawn = async () => /<lexicon-rainbow src="([^"]*)/.exec(await author.read(post.link))[1];
  const upload = (user, name = 'twin.csv', fields) => user.upload(name, OUTAGES, fields);

  await upload(author, 'twin-7.csv');
  const admins = await upload(admin);
  assert.equal(await drawn(), admins.source_url);
  const first = await upload(author);
  const again = await upload(author);
  assert.equal(await drawn(), first.source_url);
  assert.deepEqual(await notesOn(post.link), [
    `Several files were uploaded as "twin.csv". This is ${first.source_url}, and not ${admins.source_url}, ${again.source_url}. Give the address that you mean as src.`,
  ]);
  const attached = await upload(author, 'twin.csv', { post: post.id });
  assert.equal(await drawn(), attached.source_url);
});

const CELLS = [
  ['Land', 'Seats [1]'],
  ["Côte d'Ivoire", '120'],
  ['North - 3x4 "new"', '-95'],
];
const tableOf = (gap) =>
  `<table>${gap}<tbody>${CELLS.map((row) => `<tr>${row.map((text) => `${gap}<td>${text}</td>`).join('')}</tr>`).join(gap)}</tbody></table>`;

test('a table inside the shortcode is drawn with its text unchanged, wherever an editor puts it', async () => {
  const [open, close] = ['[lexicon_rainbow value-column="Seats [1]"]', '[/lexicon_rainbow]'];
  const tableBlock = `<!-- wp:table -->\n<figure class="wp-block-table">${tableOf('')}</figure>\n<!-- /wp:table -->`;
  const before = `[lexicon_rainbow src="/outages.csv" item-column="impact"] It's before.`;
  const inBlocks = [
    [shortcodeBlock(open + tableOf('\n') + close)],
    [shortcodeBlock(open), tableBlock, shortcodeBlock(close)],
    [paragraph(`${before} ${open}`), tableBlock, paragraph(`${close} It's after.`)],
  ];
  for (const [content, tables] of [
    [`${before}\n${open}\n${tableOf('\n\n')}\n${close}\n\nIt's after.`, 1],
    [inBlocks.flat().join('\n\n'), inBlocks.length],
  ]) {
    const address = await publish(content);
    await visit(browser, address, async (page) => {
      assert.deepEqual((await ribbonCounts(page)).sort(), [...Array(tables).fill(2), 3]);
      const drawn = await page.$$eval('lexicon-rainbow:has(table)', (charts) =>
        charts.map(({ layout }) => [...layout.ribbons].map(({ item, to }) => [item, `${to}`])),
      );
      assert.deepEqual(drawn, Array(tables).fill(CELLS.slice(1)));
      assert.equal(await wordsOf(page), 'It’s before. It’s after.');
    });
    assert.deepEqual(await notesOn(address), []);
  }
});

test('an administrator’s table loses scripts and handlers but keeps sort keys hidden, and other content is named', async () => {
  const table =
    '<table onclick="void 0"><tr><td>A<script>void 0</script></td><td><span style="display:none">01</span>1</td></tr></table>';
  const { content } = await admin.publish(`[lexicon_rainbow]${table} Stray words.[/lexicon_rainbow]`);
  assert.match(content.raw, /onclick.*<script>/);
  assert.match(
    content.rendered,
    /<lexicon-rainbow><table><tr><td>A[^<]*<\/td><td><span style="display:none">01<\/span>1<\/td><\/tr><\/table><\/lexicon-rainbow>/,
  );
  assert.match(content.rendered, /This is left out: &quot;Stray words\.&quot;/);
});

const CHOICES = { sort: '|<|', heading: `<b> "a" 'b' [c] \\n R&D &lt; &amp; 5\u00a0%`, lanes: true };

test('the playground’s shortcode arrives as it was chosen', async () => {
  const name = 'my outages #2.csv';
  const { source_url: src } = await author.upload(name, OUTAGES);
  const shortcode = writeShortcode({ name }, CHOICES);
  // The second is what a visual editor stores.
  await visit(
    browser,
    await publish(`${shortcode}\n\n${shortcode.replaceAll('&', '&amp;')}`),
    async (page) => {
      const expected = { src, ...CHOICES, lanes: '' };
      assert.deepEqual(await allAttributesOf(page), [expected, expected]);
    },
  );
});

const ELECTION = /\[lexicon_rainbow src="bundestag\.csv"[^\]]*\]/.exec(
  readFileSync(join(root, 'docs/wordpress.md'), 'utf8'),
)[0];
const sharedJobs = join(root, '../shared/jobs');

/** The author uploads the file under Media, and pastes the shortcode into a new post. */
async function doElection(file, shortcode) {
  await visit(author.profile, `${origin}/wp-admin/media-new.php`, async (page) => {
    await (await page.waitForSelector('.moxie-shim input')).uploadFile(file);
    await page.waitForSelector('.media-item .edit-attachment');
  });
  await visit(browser, await pasteInto('a Shortcode block', author, origin, shortcode), assertElection);
}

test('an author does the election from an upload and the manual’s shortcode', () =>
  doElection(join(root, 'demo/data/bundestag.csv'), ELECTION));

test('an author does the shared election job', { skip: !existsSync(sharedJobs) }, () => {
  const [, attributes] = /<lexicon-rainbow\s([^>]*)>/.exec(
    readFileSync(join(sharedJobs, 'election.html'), 'utf8'),
  );
  // That page has its language on <html>.
  return doElection(join(sharedJobs, 'election.csv'), `[lexicon_rainbow lang="de" ${attributes}]`);
});

for (const place of ['a paragraph', 'the classic editor']) {
  test(`a shortcode of several lines with curled quotes may be pasted into ${place}`, async () => {
    const text = `${ELECTION.replace('bundestag.csv', '/outages.csv')
      .replace(/"([^"]*)"/g, '“$1”')
      .slice(0, -1)}\n  label=“[a] &lt; b”]`;
    const expected = Object.fromEntries(
      Array.from(
        ELECTION.slice('[lexicon_rainbow'.length).matchAll(/([\w-]+)(?:="([^"]*)")?/g),
        ([, name, value = '']) => [name, value.replace(/\s+/g, ' ')],
      ),
    );
    await visit(browser, await pasteInto(place, author, origin, text), async (page) => {
      assert.deepEqual(await attributesOf(page), { ...expected, src: '/outages.csv', label: '[a] < b' });
      assert.equal(await wordsOf(page), '');
    });
  });
}

test('nested sources become children, between plain shortcodes and their text', async () => {
  const plain = '[lexicon_rainbow src="/outages.csv" item-column="impact"]';
  const nested = `[lexicon_rainbow lanes]
[lexicon_rainbow_source src="/outages.csv" item-column="impact"]
[lexicon_rainbow_source src="/more.csv" item_column="Art" filter='Ort = "Köln"' combine heading="No" onload="void 0"]
[/lexicon_rainbow]`;
  const parts = [plain, 'First words.', plain, 'Second words.', nested, 'Last words.', plain];
  const inBlocks = parts.map((part) => (part.startsWith('[') ? shortcodeBlock(part) : paragraph(part)));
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
      assert.equal(await wordsOf(page), 'First words. Second words. Last words.');
    });
  }
});

test('a misspelt attribute, a stray source and a lack of data are named to the author', async () => {
  const notes = await notesOn(
    await publish(
      '[lexicon_rainbow src="/outages.csv" item-colum="impact" "<b>bold</b>"] [lexicon_rainbow_source src="/more.csv"] [lexicon_rainbow]',
    ),
  );
  assert.match(notes[0], /no attribute "item-colum"\. Did you mean "item-column"\?.*&lt;b&gt;bold/);
  assert.match(notes[1], /A source belongs inside/);
  assert.match(notes[2], /There is no data/);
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
