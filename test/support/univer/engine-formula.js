module.exports = globalThis.nodeRequire('@univerjs/engine-formula');
