// Writes a post in WordPress's own editors, with the mouse, the keys and the clipboard.
import { visit } from '../outside.js';
import { follow } from './wordpress-user.js';

async function paste(page, text) {
  await page.evaluate((text) => navigator.clipboard.writeText(text), text);
  await page.keyboard.down('Control');
  await page.keyboard.press('v');
  await page.keyboard.up('Control');
}

async function inBlockEditor(page, write) {
  await page.locator('.block-editor-default-block-appender__content').click();
  await page.waitForSelector('p.wp-block-paragraph:focus');
  await write();
  await page.evaluate(() => window.wp.data.dispatch('core/editor').disablePublishSidebar());
  await page.locator('.editor-post-publish-button[aria-disabled=false]').click();
  return page.waitForSelector('.components-snackbar a');
}

/** Each publishes the text, and gives the link to the post. */
const PLACES = {
  'a paragraph': (page, text) => inBlockEditor(page, () => paste(page, text)),
  'a Shortcode block': (page, text) =>
    inBlockEditor(page, async () => {
      await page.keyboard.type('/shortcode');
      await page.locator('.components-autocomplete__result ::-p-text(Shortcode)').click();
      await page.locator('.blocks-shortcode__textarea').click();
      await paste(page, text);
    }),
  async 'the classic editor'(page, text) {
    await page.waitForFunction(() => window.tinymce?.get('content')?.initialized);
    await page.click('#content_ifr');
    await paste(page, text);
    await follow(page, '#publish');
    return page.waitForSelector('#message a');
  },
};

/** The address of a new post, for which `user` has pasted `text` into one of the `PLACES`. */
export async function pasteInto(place, user, origin, text) {
  await user.profile.overridePermissions(origin, ['clipboard-read', 'clipboard-sanitized-write']);
  let address;
  const editor = `${origin}/wp-admin/post-new.php${place === 'the classic editor' ? '?classic' : ''}`;
  const write = async (page) =>
    (address = await (await PLACES[place](page, text)).evaluate(({ href }) => href));
  // The block editor asks for some things that an author may not see.
  await visit(user.profile, editor, write, /favicon|rest_route/);
  return address;
}
