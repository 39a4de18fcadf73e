package clinic

import grails.gorm.transactions.Transactional

@Transactional
class ClinicService {
    void register(String name, String ownerName) {
        Owner owner = new Owner(name: ownerName).save()
        new Pet(name: name, owner: owner).save()
    }

    void assignVet(Long id, String vetName) {
        Pet.get(id).vet = new Vet(name: vetName)
    }

    void fitChip(Long id, String code) {
        Pet.get(id).chip = new Chip(code: code)
    }
}
