<li>${entry.name}, from ${entry.town ?: 'nowhere'}</li>
