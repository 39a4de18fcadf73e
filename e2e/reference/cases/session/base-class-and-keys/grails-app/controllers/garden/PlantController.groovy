package garden

class PlantController {
    PlantService plantService

    def add(String name, int height) {
        Plant plant = plantService.add(name, height)
        render plant.label
    }

    def handOver(Long id, String editor) {
        plantService.handOver(id, editor)
        render "Handed over to $editor"
    }

    def addOrchard() {
        plantService.addOrchard()
        render 'Planted'
    }
}
