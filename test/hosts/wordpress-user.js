// A user who is logged in to the WordPress of wordpress-site.js, in a browser profile of their own.
import assert from 'node:assert/strict';
import { PASSWORD } from './wordpress-site.js';

/** Clicks a link or a form's button, and waits for the next page. */
export const follow = (page, selector) => Promise.all([page.waitForNavigation(), page.click(selector)]);

export async function logIn(browser, origin, name) {
  const profile = await browser.createBrowserContext();
  const answer = await fetch(`${origin}/wp-login.php`, {
    method: 'POST',
    body: new URLSearchParams({ log: name, pwd: PASSWORD }),
    redirect: 'manual',
  });
  const cookies = answer.headers.getSetCookie().map((line) => line.split(';')[0]);
  for (const [name, value] of cookies.map((pair) => pair.split('=')))
    await profile.setCookie({ name, value, domain: new URL(origin).hostname });
  const cookie = cookies.join('; ');
  const read = async (address) => (await fetch(address, { headers: { cookie } })).text();
  const nonce = await read(`${origin}/wp-admin/admin-ajax.php?action=rest-nonce`);

  /** Asks the REST API, as the block editor does. A `body` is posted. */
  async function ask(route, body) {
    const headers = { cookie, 'x-wp-nonce': nonce };
    return (
      await fetch(`${origin}/?rest_route=/wp/v2/${route}`, { method: body ? 'POST' : 'GET', headers, body })
    ).json();
  }

  /** The new attachment, or WordPress's refusal with its `code` and `message`. */
  function upload(fileName, content, fields = {}) {
    const form = new FormData();
    form.set('file', new Blob([content]), fileName);
    for (const [key, value] of Object.entries(fields)) form.set(key, value);
    return ask('media', form);
  }

  /** The new post, with its `id`, `link` and `excerpt`. */
  async function publish(content, route = 'posts') {
    const post = await ask(route, new URLSearchParams({ title: 'A post', status: 'publish', content }));
    assert.ok(post.id, post.message);
    return post;
  }

  return { profile, read, ask, upload, publish };
}
