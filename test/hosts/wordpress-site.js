// A real WordPress from Debian's packages, in a folder of its own and on loopback.
import { spawn } from 'node:child_process';
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import { mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import { userInfo } from 'node:os';
import { join } from 'node:path';
import { setTimeout } from 'node:timers/promises';
import { listen } from '../../demo/serve.js';
import { findProgram } from '../chromium.js';
import { run, temporaryFolder } from '../outside.js';

export const PASSWORD = randomUUID();

/** Editors open with no welcome guide, the classic one with `?classic`. WordPress sends no request of its own, as for updates. */
const SITE_PLUGIN = `<?php
  add_filter('use_block_editor_for_post', fn() => !isset($_GET['classic']));
  add_filter('redirect_post_location', fn($address) => "$address&classic");
  add_filter('get_user_metadata', fn($value, $user, $key) =>
    $key === 'wp_persisted_preferences' ? [['core/edit-post' => ['welcomeGuide' => false]]] : $value, 10, 3);
  add_filter('pre_http_request', fn() => new WP_Error('offline', 'This site is offline.'));`;

async function install(folder) {
  const apt = `${process.getuid() ? 'sudo ' : ''}env DEBIAN_FRONTEND=noninteractive apt-get`;
  await run(folder, `${apt} update`);
  const hasDriver = findProgram('php') && /mysqli/.test(await run(folder, 'php -m'));
  if (!hasDriver || !findProgram('mariadb-install-db'))
    await run(folder, `${apt} install -y --no-install-recommends mariadb-server php-cli php-mysql`);
  // Installing WordPress would also start Apache on every interface, so its packages are only unpacked.
  await run(folder, 'apt-get download wordpress wordpress-theme-twentytwentythree libjs-underscore');
  for (const name of readdirSync(folder)) await run(folder, 'dpkg -x', name, '.');
}

async function retry(attempt) {
  for (let tries = 0; ; tries++) {
    try {
      return await attempt();
    } catch (error) {
      if (tries > 300) throw error;
      await setTimeout(200);
    }
  }
}

/** Gives the site's `origin` and `folder`, `php` to run code inside it, and `stop`. Its users have `PASSWORD`. */
export async function startWordPress() {
  const base = temporaryFolder();
  await install(base);
  const folder = join(base, 'usr/share/wordpress');
  const socket = join(base, 'database.sock');
  const free = await listen(0);
  const { origin } = free;
  await once(free.close(), 'close');

  const settings = {
    DB_NAME: 'test',
    DB_USER: 'root',
    DB_PASSWORD: '',
    DB_HOST: `localhost:${socket}`,
    WP_HOME: origin,
    WP_SITEURL: origin,
    WP_HTTP_BLOCK_EXTERNAL: true,
    DISABLE_WP_CRON: true,
    AUTOMATIC_UPDATER_DISABLED: true,
  };
  const defines = Object.entries(settings).map(
    ([name, value]) => `define('${name}', ${JSON.stringify(value)});`,
  );
  const config = `<?php ${defines.join(' ')} $table_prefix = 'wp_';
    function wp_mail() { return true; }
    require ABSPATH . 'wp-settings.php';`;
  writeFileSync(join(folder, 'wp-config.php'), config);
  mkdirSync(join(folder, 'wp-content/mu-plugins'));
  writeFileSync(join(folder, 'wp-content/mu-plugins/site.php'), SITE_PLUGIN);

  const database = ['--no-defaults', `--datadir=${join(base, 'data')}`, `--user=${userInfo().username}`];
  await run(base, 'mariadb-install-db', ...database, '--auth-root-authentication-method=normal');
  const servers = [
    spawn('/usr/sbin/mariadbd', [...database, '--skip-networking', `--socket=${socket}`], {
      stdio: 'ignore',
    }),
    spawn('php', ['-S', new URL(origin).host], { cwd: folder, stdio: 'ignore' }),
  ];
  const stop = () => Promise.all(servers.map((server) => server.kill() && once(server, 'exit')));
  const php = (code, start = '') => run(folder, 'php -r', `${start} require 'wp-load.php'; ${code}`);
  try {
    await retry(() => run(base, 'php -r', `new mysqli('localhost', 'root', '', 'test', 0, '${socket}');`));
    await php(
      `require 'wp-admin/includes/upgrade.php';
      wp_install('Charts', 'admin', 'admin@example.invalid', false, '', '${PASSWORD}');
      update_option('show_avatars', 0);
      foreach (['author', 'contributor'] as $role)
        wp_insert_user(['user_login' => $role, 'user_pass' => '${PASSWORD}', 'role' => $role]);`,
      `define('WP_INSTALLING', true);`,
    );
  } catch (error) {
    await stop();
    throw error;
  }
  return { origin, folder, php, stop };
}
