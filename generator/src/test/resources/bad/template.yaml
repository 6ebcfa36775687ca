image: {{ .Values.image }}
