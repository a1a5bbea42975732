const { TestEnvironment } = require('jest-environment-node');

/** Lends tests Node's own `require`, for packages that load ES modules, which jest's cannot. */
module.exports = class extends TestEnvironment {
  async setup() {
    await super.setup();
    this.global.nodeRequire = require;
  }
};
