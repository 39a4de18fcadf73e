package museum

import java.util.concurrent.TimeUnit

class ReportController {
    def next() {
        // The service is made here, and its schedule starts with it.
        ReportService reportService = grailsApplication.mainContext.getBean('reportService')
        render reportService.reports.poll(60, TimeUnit.SECONDS)
    }
}
