package pharmacy

class DoseController {
    DoseService doseService

    def dispense(String drug, int milligrams) {
        doseService.dispense(drug, milligrams)
        render 'Dispensed'
    }
}
