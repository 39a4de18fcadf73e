package library

class LoanController {
    RenewalService renewalService
    ReturnService returnService

    def renew(Long id) {
        renewalService.renew(id)
        render 'Renewed'
    }

    def takeBack(Long id) {
        returnService.takeBack(id)
        render 'Returned'
    }
}
