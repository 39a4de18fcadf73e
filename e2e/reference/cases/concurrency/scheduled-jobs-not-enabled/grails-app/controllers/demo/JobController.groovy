package demo

class JobController {
    def eager() {
        def job = grailsApplication.mainContext.getBean('eagerJobService')
        sleep 500
        String thread
        job.elsewhere { thread = Thread.currentThread().name }
        sleep 200
        render "goes on after a failure: ${job.runs > 2}; ${thread.replaceAll(/[-\d]+.*/, '')}"
    }

    def lazy() {
        def job = grailsApplication.mainContext.getBean('lazyJobService')
        String atOnce = job.runs
        sleep 1500
        render "$atOnce $job.runs notes=${Note.count()}"
    }
}
