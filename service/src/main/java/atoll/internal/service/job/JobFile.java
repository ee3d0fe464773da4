package atoll.internal.service.job;

/** The files in a job's folder. */
public enum JobFile {
  /**
   * Its {@link JobHeader} on one line, and then the request as it came. With it, the job exists.
   */
  JOB("job"),
  CHECKPOINT("checkpoint"),
  /** An empty file: the job has been asked to stop. */
  STOP("stop"),
  RESULT("result.json"),
  CERTIFICATE("certificate"),
  EVENTS("events"),
  /** Its last {@link JobStatus}. With it, the job has ended. */
  END("end.json"),
  REPORT("report.html.gz");

  private final String fileName;

  JobFile(String fileName) {
    this.fileName = fileName;
  }

  String fileName() {
    return fileName;
  }
}
