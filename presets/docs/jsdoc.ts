import type {Preset} from 'unified'
import {forJsdoc} from '../../src/plugins/docs/for-jsdoc/index.js'

/** What the docs preset does for JSDoc, after the steps that all targets share. */
export default {plugins: [forJsdoc]} satisfies Preset
