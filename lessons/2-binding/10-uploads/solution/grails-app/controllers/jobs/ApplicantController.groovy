package jobs

import grails.gorm.transactions.Transactional
import grails.validation.Validateable
import org.springframework.web.multipart.MultipartFile

class ApplicantController {
    @Transactional
    def update(Long id) {
        Applicant applicant = Applicant.get(id)
        bindData(applicant, params, [exclude: params.cv.empty ? ['cv'] : []])
        if (applicant.save()) {
            render "$applicant.name has a CV of ${applicant.cv?.length ?: 0} bytes"
        } else {
            transactionStatus.setRollbackOnly()
            render text: "Refused: ${applicant.errors.fieldErrors*.code}", status: 422
        }
    }

    def describe(UploadCommand upload) {
        render "$upload.cv.originalFilename is $upload.cv.contentType, of $upload.cv.size bytes"
    }

    def edit(Applicant applicant) {
        [applicant: applicant]
    }
}

class UploadCommand implements Validateable {
    MultipartFile cv
}
