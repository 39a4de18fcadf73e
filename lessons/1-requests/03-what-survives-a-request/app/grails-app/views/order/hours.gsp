We open at ${opens ?: '(not in the model)'}
