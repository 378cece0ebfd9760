// Runs a WebAssembly module's main, with board_print as its one import.

/** @type {WebAssembly.Instance} */
const instance = new WebAssembly.Instance(new WebAssembly.Module(require("fs").readFileSync(process.argv[2])), {
    env: {
        /** @param {number} address */
        board_print(address) {
            const bytes = new Uint8Array(instance.exports.memory.buffer, address);
            process.stdout.write(bytes.slice(0, bytes.indexOf(0)));
        },
    },
});
process.exitCode = instance.exports.run();
