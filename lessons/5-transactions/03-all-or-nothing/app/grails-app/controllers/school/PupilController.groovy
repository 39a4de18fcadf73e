package school

class PupilController {
    ImportService importService

    def upload() {
        String csv = request.getFile('file').inputStream.getText('UTF-8')
        List<String> problems = importService.importPupils(csv)
        render problems ? "Nothing was imported.\n${problems.join('\n')}" : 'Imported'
    }

    def tryOut(String name) {
        Pupil pupil = importService.tryOut(name)
        render "Has an id: ${pupil.id != null}. Has a row: ${Pupil.exists(pupil.id)}"
    }
}
