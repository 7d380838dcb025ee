// Apart from the rest of this folder, since the loader needs it before the bundle is loaded.
export const cacheFolder = 'node_modules/.cache/recomment'
