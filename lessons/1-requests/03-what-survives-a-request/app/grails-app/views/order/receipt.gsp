request: ${request.note}<br>
flash: ${flash.note}<br>
session: ${session.note}<br>
model: ${number}
