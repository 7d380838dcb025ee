import fs from 'node:fs'
import path from 'node:path'

/**
 * Replaces a file in one step, and keeps its mode, its owner and links to it.
 *
 * write-file-atomic is not used: it ignores a short write, which is how a full
 * disk first shows, and then renames half a file into place.
 */
export function replaceFile(file: string, content: string | Uint8Array): void {
  const target = fs.realpathSync(file)
  const {mode, uid, gid} = fs.statSync(target)
  // A rename would succeed, but someone marked the file so that it stays.
  if ((mode & 0o222) === 0) throw new Error('it is read-only')
  fs.accessSync(target, fs.constants.W_OK)
  writeAtomically(
    target,
    content,
    (temporary) => {
      keepOwner(temporary, uid, gid)
      fs.chmodSync(temporary, mode)
    },
    mode
  )
}

/** Writes a file of the output, with the mode of the file that it comes from. */
export function writeOutput(
  file: string,
  content: string | Uint8Array,
  source?: string
): void {
  fs.mkdirSync(path.dirname(file), {recursive: true})
  writeAtomically(
    file,
    content,
    () => {},
    source ? fs.statSync(source).mode : 0o666
  )
}

function writeAtomically(
  file: string,
  content: string | Uint8Array,
  prepare: (temporary: string) => void,
  mode: number
): void {
  const temporary = path.join(
    path.dirname(file),
    `.recomment-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  )

  try {
    fs.writeFileSync(temporary, content, {flag: 'wx', mode})
    prepare(temporary)
    fs.renameSync(temporary, file)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  }
}

function keepOwner(file: string, uid: number, gid: number): void {
  try {
    fs.chownSync(file, uid, gid)
  } catch {
    // Only root may give a file away, and editors do not either.
  }
}
