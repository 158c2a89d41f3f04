package dev.bareglass.cli.command;

import dev.bareglass.boards.BdfFont;
import dev.bareglass.boards.InputException;
import dev.bareglass.cli.syntax.Form;
import dev.bareglass.cli.syntax.Options;
import dev.bareglass.cli.syntax.Syntax;
import dev.bareglass.firmware.Bitmap;
import dev.bareglass.firmware.CannotShowException;
import dev.bareglass.firmware.CharacterDisplay;
import dev.bareglass.firmware.CharacterPicture;
import dev.bareglass.firmware.Glyph;
import dev.bareglass.service.page.Remote;
import dev.bareglass.stage.image.ImageFile;
import dev.bareglass.stage.settings.Setting;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The files that {@code show} and {@code send} can take dots from. Each is read once. */
final class DotOptions implements Options {
    private @Nullable Path font;
    private @Nullable Path image;
    private boolean dither;
    private @Nullable Map<Integer, Glyph> glyphs;
    private @Nullable Bitmap bitmap;

    @Override
    public void addTo(Syntax syntax) {
        syntax.option("--font FILE", "Characters: take glyphs from a BDF font.", Form.PATH, given -> font = given)
                .option(
                        "--image FILE",
                        "Characters: show a PNG, JPEG, GIF, BMP or PBM under the text.",
                        Form.PATH,
                        given -> image = given)
                .flag(
                        "--dither",
                        "Show the image's greys as patterns of dots, as suits a photograph.",
                        on -> dither = on);
    }

    boolean isEmpty() {
        return font == null && image == null;
    }

    /** Puts the whole font and the image on a display. */
    CharacterPicture pictureOn(CharacterDisplay screen) {
        Map<Integer, Glyph> all = font();
        try {
            if (font != null) {
                screen.defineGlyphs(all);
            }
        } catch (CannotShowException e) {
            throw new InputException(font + ": " + e.getMessage());
        }
        return screen.picture()
                .withBitmap(bitmap(() -> Bitmap.blank(screen.width(), screen.height()))
                        .orElse(null));
    }

    /** For a service: the image at its glass's size, and what the text needs of the font, which may be large. */
    void addTo(Map<String, Object> settings, List<String> text, Remote service) {
        bitmap(service::glass).ifPresent(dots -> settings.put(Setting.IMAGE.key(), ImageFile.encoded(dots)));
        if (font != null) {
            String used = Normalizer.normalize(String.join("", text), Normalizer.Form.NFC);
            Map<Integer, Glyph> needed = new HashMap<>(font());
            needed.keySet().removeIf(character -> used.indexOf(character) < 0);
            Map<Object, Object> all = Setting.written(needed);
            all.putAll((Map<?, ?>) settings.getOrDefault(Setting.GLYPHS.key(), Map.of()));
            settings.put(Setting.GLYPHS.key(), all);
        }
    }

    private Map<Integer, Glyph> font() {
        if (glyphs == null) {
            glyphs = font == null ? Map.of() : BdfFont.load(font);
        }
        return glyphs;
    }

    private Optional<Bitmap> bitmap(Supplier<Bitmap> glass) {
        if (dither && image == null) {
            throw new InputException("--dither is for an image; give --image FILE, or leave it out");
        }
        if (bitmap == null && image != null) {
            Bitmap size = glass.get();
            bitmap = ImageFile.read(image, size.width(), size.height(), dither);
        }
        return Optional.ofNullable(bitmap);
    }
}
