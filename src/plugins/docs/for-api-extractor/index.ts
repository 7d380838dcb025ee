export {nameInheritedDocs} from './inherit.js'
export {qualifyLinks} from './links.js'
export {labelForeignTags} from './tags.js'
