<li>${entry.name}, from ${entry.city ?: 'nowhere'}</li>
