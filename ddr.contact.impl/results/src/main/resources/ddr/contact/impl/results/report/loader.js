// A page in one file cannot import by path. So each embedded module becomes a blob, and its imports point at the blobs before it.
(() => {
  const urls = new Map();
  const baseName = (path) => (path === 'three' ? 'three.module.min.js' : path.split('/').pop());
  const link = (statement, path) => (urls.has(baseName(path)) ? `from "${urls.get(baseName(path))}"` : statement);
  for (const script of document.querySelectorAll('script[data-module]')) {
    const source = script.textContent.replace(/\bfrom\s*["']([\w./-]+)["']/g, link);
    urls.set(baseName(script.dataset.module), URL.createObjectURL(new Blob([source], { type: 'text/javascript' })));
  }
  import(urls.get('main.js')).then(
    () => (document.body.dataset.state = 'ready'),
    (error) => {
      document.body.dataset.state = 'broken';
      document.getElementById('broken').hidden = false;
      throw error;
    },
  );
})();
