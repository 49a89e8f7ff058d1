// The mvn script replaces itself with Maven's JVM, so this is the process that forks.
def maven = new ProcessBuilder(
        "$mavenHome/bin/mvn".toString(), '-B', "-Dmaven.repo.local=$localRepositoryPath".toString(),
        'spectral-gap:check')
    .directory(basedir).redirectErrorStream(true).redirectOutput(new File(basedir, 'killed.log')).start()
def fork = null
try {
  def pid = new File(basedir, 'pid')
  for (int i = 0; fork == null && i < 1200 && maven.alive; i++) {
    sleep 100
    def written = pid.exists() ? pid.text : ''
    fork = written.endsWith('\n') ? ProcessHandle.of(written.trim() as long).get() : null
  }
  assert fork?.alive, new File(basedir, 'killed.log').text
  assert fork.parent().get().pid() == maven.pid()

  maven.destroyForcibly().waitFor()

  // Where nothing reaps orphans the ended fork stays listed, but no longer has a command.
  def running = { fork.alive && fork.info().command().present }
  for (int i = 0; running() && i < 600; i++) {
    sleep 100
  }
  assert !running()
} finally {
  maven.destroyForcibly()
  fork?.destroyForcibly()
}
return true
