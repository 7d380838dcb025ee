import type {Root} from 'mdast'
import {markAddresses} from './addresses.js'
import {defuse, separateCode} from './defuse.js'
import {applyFlavor} from './flavors.js'
import {linkDocuments, type Linking} from './link.js'

/** The last steps, once it is known which documents there are and on which pages. */
export function finishDocuments(documents: Root[], linking?: Linking): void {
  documents.forEach(defuse)
  documents.forEach(markAddresses)
  linkDocuments(documents, linking)

  for (const document of documents) {
    // A link that was dead or ran code has become its text, which may be code that touches other code.
    separateCode(document)
    applyFlavor(document)
  }
}
