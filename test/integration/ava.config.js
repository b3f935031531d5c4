// The tests that need more than Node: a browser, the npm registry and git.
export default { files: ["test/integration/*.test.js"], timeout: "15m", workerThreads: false };
