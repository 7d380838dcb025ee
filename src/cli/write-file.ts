import fs from 'node:fs'
import path from 'node:path'
import {threadId} from 'node:worker_threads'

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
  const temporary = path.join(
    path.dirname(target),
    `.recomment-${process.pid}-${threadId}.tmp`
  )

  try {
    fs.rmSync(temporary, {force: true})
    fs.writeFileSync(temporary, content, {flag: 'wx', mode})
    keepOwner(temporary, uid, gid)
    fs.chmodSync(temporary, mode)
    fs.renameSync(temporary, target)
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
