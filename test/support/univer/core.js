module.exports = globalThis.nodeRequire('@univerjs/core');
