import vue from '@vitejs/plugin-vue';

const isCustomElement = (tag) => tag === 'lexicon-rainbow';

export default { plugins: [vue({ template: { compilerOptions: { isCustomElement } } })] };
