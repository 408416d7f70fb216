// Written by `npm run build`, and kept in git so that an install that was not built can say so.
import { createRequire } from 'node:module'

const requireBuilt = (file) => createRequire(import.meta.url)('./load.cjs')(file)
const exports = {}
Object.defineProperties(exports, {
	__esModule: { value: true },
	[Symbol.toStringTag]: { value: "Module" }
});
//#region packages/vite-plugin/src/index.ts
function waybill(options = {}) {
	let loading;
	function session() {
		loading ??= Promise.resolve().then(() => requireBuilt("chunk-session.cjs")).then(({ createSession }) => createSession(options));
		return loading;
	}
	const shared = {
		apply: "build",
		sharedDuringBuild: true
	};
	return [{
		...shared,
		name: "waybill:begin",
		enforce: "pre",
		buildApp: {
			order: "pre",
			handler: async (builder) => (await session()).beginApp(builder)
		}
	}, {
		...shared,
		name: "waybill",
		enforce: "post",
		async configResolved(config) {
			(await session()).configure(config, this?.meta?.viteVersion);
		},
		async options() {
			if (!loading) (await Promise.resolve().then(() => requireBuilt("chunk-session.cjs"))).wrongImport("vite");
		},
		applyToEnvironment: async (environment) => (await session()).pluginFor(environment),
		buildApp: {
			order: "post",
			handler: async (builder) => (await session()).endApp(builder)
		}
	}];
}
Object.assign(waybill, { async configResolved({ command }) {
	if (command === "build") (await Promise.resolve().then(() => requireBuilt("chunk-session.cjs"))).notCalled();
} });
//#endregion
exports.default = waybill;
exports["module.exports"] = waybill;

export default exports.default
