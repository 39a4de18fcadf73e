package radio

class BootStrap {
    def init = {
        Show.withTransaction {
            [Breakfast: 'Ada', Lunch: 'Bo', Drivetime: 'Cy', Late: 'Di'].each { title, guest ->
                new Show(title: title)
                    .addToTracks(title: "$title theme")
                    .addToTracks(title: "$title jingle")
                    .addToGuests(name: guest)
                    .save()
            }
        }
    }
}
