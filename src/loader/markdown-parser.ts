// remark-parse as the command's bundle has it. Nothing else may import this file.
//
// micromark 4.0.3 copies all events of a document each time that a list or a
// quote ends, so its time grows with the square of a file's length.
import {EditMap} from 'micromark-util-edit-map'
import remarkParse from 'remark-parse'

const {consume} = EditMap.prototype

/** Those edits are near the end, and only the events from the first on need to move. */
const consumeTail: EditMap['consume'] = function (this: EditMap, events) {
  const start = this.map.reduce(
    (least, [index]) => Math.min(least, index),
    events.length
  )
  for (const change of this.map) change[0] -= start
  const tail = events.splice(start)
  consume.call(this, tail)
  for (const event of tail) events.push(event)
}

// The class is the bundle's own copy, so no other user of micromark sees this.
EditMap.prototype.consume = consumeTail

export default remarkParse
