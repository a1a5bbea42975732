module.exports = {
  roots: ['<rootDir>/test', '<rootDir>/src'],
  testMatch: ['**/*.test.ts'],
  testEnvironment: '<rootDir>/test/support/environment.js',
  moduleNameMapper: { '^@univerjs/(.*)$': '<rootDir>/test/support/univer/$1.js' },
  transform: { '\\.ts$': 'ts-jest' },
  // Global look-ups are slow inside jest's sandbox, and the mathematics makes many.
  sandboxInjectedGlobals: ['Math', 'Number', 'Array', 'Map', 'Object'],
  collectCoverageFrom: ['src/**/*.ts', '!**/*.d.ts'],
  coverageReporters: ['text-summary', 'lcov'],
  testTimeout: 180_000,
};
