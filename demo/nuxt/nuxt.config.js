export default {
  compatibilityDate: '2026-01-01',
  telemetry: false,
  devtools: { enabled: false },
  app: {
    head: {
      title: 'lexicon-rainbow in Nuxt',
      htmlAttrs: { lang: 'en' },
      link: [{ rel: 'icon', href: 'data:,' }],
    },
  },
  css: ['~/chart.css'],
  vue: { compilerOptions: { isCustomElement: (tag) => tag === 'lexicon-rainbow' } },
  // A production build then names a mismatch of attributes too.
  debug: { hydration: true },
};
