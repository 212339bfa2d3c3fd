package dev.traitscope.app.panel.step;

import dev.traitscope.app.panel.Panel;
import dev.traitscope.app.window.Driver;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;

/** Films the real window as it steps through the call at the caret, as a looping GIF. */
public final class StepAnimation {
  private static final String FORMAT = "javax_imageio_gif_image_1.0";
  private static final int CENTISECONDS_A_FRAME = 260;

  private StepAnimation() {}

  /** One frame for each of the call's first {@code steps} steps. */
  public static void film(Driver app, int steps, Path file) throws IOException {
    Files.deleteIfExists(file);
    ImageWriter writer = ImageIO.getImageWritersByFormatName("gif").next();
    try (ImageOutputStream output = ImageIO.createImageOutputStream(file.toFile())) {
      writer.setOutput(output);
      writer.prepareWriteSequence(null);
      for (int step = 0; step < steps; step++) {
        app.command(step == 0 ? Panel.Command.STEP_THROUGH_CALL : "Step into");
        BufferedImage frame = app.snapshot();
        writer.writeToSequence(new IIOImage(frame, null, timing(writer, frame)), null);
      }
      writer.endWriteSequence();
    } finally {
      writer.dispose();
    }
  }

  private static IIOMetadata timing(ImageWriter writer, BufferedImage frame) throws IOException {
    IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(frame), null);
    IIOMetadataNode control = new IIOMetadataNode("GraphicControlExtension");
    Map.of(
            "disposalMethod", "none",
            "userInputFlag", "FALSE",
            "transparentColorFlag", "FALSE",
            "transparentColorIndex", "0",
            "delayTime", String.valueOf(CENTISECONDS_A_FRAME))
        .forEach(control::setAttribute);
    IIOMetadataNode forever = new IIOMetadataNode("ApplicationExtension");
    forever.setAttribute("applicationID", "NETSCAPE");
    forever.setAttribute("authenticationCode", "2.0");
    forever.setUserObject(new byte[] {1, 0, 0});
    IIOMetadataNode extensions = new IIOMetadataNode("ApplicationExtensions");
    extensions.appendChild(forever);
    IIOMetadataNode root = new IIOMetadataNode(FORMAT);
    root.appendChild(control);
    root.appendChild(extensions);
    metadata.setFromTree(FORMAT, root);
    return metadata;
  }
}
