import fs from 'node:fs'
import path from 'node:path'

const user = process.getuid?.()

/**
 * Replaces a file in one step, and keeps its mode, its owner, its group and links to it.
 *
 * write-file-atomic is not used: it ignores a short write, which is how a full
 * disk first shows, and then renames half a file into place.
 *
 * @param read - What the file held when it was read. If someone has saved
 *   something else since, that stays, and this throws.
 */
export function replaceFile(
  file: string,
  content: string | Uint8Array,
  read: Uint8Array
): void {
  const own = fs.lstatSync(file)
  const target = own.isSymbolicLink() ? fs.realpathSync(file) : file
  const {mode, uid, gid} = own.isSymbolicLink() ? fs.statSync(target) : own
  // A rename would succeed, but someone marked the file so that it stays.
  if ((mode & 0o222) === 0) throw new Error('it is read-only')
  if (uid !== user || (mode & 0o200) === 0)
    fs.accessSync(target, fs.constants.W_OK)

  writeAtomically(target, content, mode, (descriptor) => {
    const created = fs.fstatSync(descriptor)
    if (created.uid !== uid || created.gid !== gid)
      keepOwner(descriptor, uid, gid)
    if (created.mode !== mode) fs.fchmodSync(descriptor, mode)
    // Last, so that the time until the rename is as short as it can be.
    if (!fs.readFileSync(target).equals(read))
      throw new Error('it has changed since it was read. Run again')
  })
}

/** Writes a file of the output, with the mode of the file that it comes from. */
export function writeOutput(
  file: string,
  content: string | Uint8Array,
  source?: string
): void {
  fs.mkdirSync(path.dirname(file), {recursive: true})
  writeAtomically(file, content, source ? fs.statSync(source).mode : 0o666)
}

function writeAtomically(
  file: string,
  content: string | Uint8Array,
  mode: number,
  finish?: (descriptor: number) => void
): void {
  const temporary = path.join(
    path.dirname(file),
    `.recomment-${process.pid}-${Math.random().toString(36).slice(2)}.tmp`
  )

  try {
    const descriptor = fs.openSync(temporary, 'wx', mode & 0o777)

    try {
      fs.writeFileSync(descriptor, content)
      finish?.(descriptor)
    } finally {
      fs.closeSync(descriptor)
    }

    fs.renameSync(temporary, file)
  } catch (error) {
    fs.rmSync(temporary, {force: true})
    throw error
  }
}

function keepOwner(descriptor: number, uid: number, gid: number): void {
  // Only root may give a file away, but any member of its group may keep that.
  for (const owner of [uid, -1]) {
    try {
      return fs.fchownSync(descriptor, owner, gid)
    } catch {
      // Editors save such a file too.
    }
  }
}
