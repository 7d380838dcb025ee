import type {VFile} from 'vfile'
import type {Options, VFileMessage} from 'vfile-message'

declare module 'vfile-message' {
  interface VFileMessage {
    /** It is about the whole run, so a host shows only the first of its text. */
    once?: boolean | undefined
  }
}

/**
 * Warns of something about the whole run. Call it in every file where that
 * matters, and keep no state: the file may be on any thread, or the only one
 * that is not cached. The command shows the first of each text.
 */
export function warnOnce(
  file: VFile,
  reason: string,
  options?: Options
): VFileMessage {
  const given = file.messages.find(
    (other) => other.once && other.reason === reason
  )
  return given ?? Object.assign(file.message(reason, options), {once: true})
}
