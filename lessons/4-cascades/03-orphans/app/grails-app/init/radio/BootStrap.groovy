package radio

class BootStrap {
    def init = {
        Playlist.withTransaction {
            new Playlist(name: 'Morning').addToTracks(title: 'Dawn').addToTracks(title: 'Rain').save()
            new Playlist(name: 'Night').addToTracks(title: 'Moon').save()
            new Show(name: 'News').addToJingles(title: 'Pips').save()
            new Show(name: 'Sport').addToJingles(title: 'Whistle').save()
        }
    }
}
