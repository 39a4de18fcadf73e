package garden

import grails.gorm.transactions.Transactional

@Transactional
class PlantService {
    Plant add(String name, int height) {
        Plant plant = new Plant(name: name, editor: 'Ada', size: new Size(height: height, spread: 30))
        plant.save(failOnError: true)
    }

    void handOver(Long id, String editor) {
        Plant.get(id).editor = editor
    }

    void addOrchard() {
        new Tree(name: 'Pear', editor: 'Ada', evergreen: false, size: new Size(height: 400, spread: 300)).save()
        new Bed(field: 'North', place: 1).save()
    }
}
